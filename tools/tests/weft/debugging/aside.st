"Sends what a program prints to standard error, apart from what the debugger says."
Object >> printNl [ Stdio stderr nextPutLine: self printString ]
Object >> displayNl [ Stdio stderr nextPutLine: self displayString ]
