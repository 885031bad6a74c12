"
The exceptions that would open a debugger. Handling me catches both a Halt and the report of an error that no handler took.
"
Class {
	#name : 'UnhandledException',
	#superclass : 'Exception',
	#category : 'Kernel-Exceptions',
	#package : 'Kernel-Exceptions'
}
