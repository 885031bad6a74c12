"
Set in the processes that the debugger makes, which are no part of the program.
"
Class {
	#name : 'DebuggersOwn',
	#superclass : 'ProcessLocalVariable',
	#package : 'Debugger'
}
