"
The CodeError that the compiler signals. Handlers may name either class, since Pharo has used both.
"
Class {
	#name : 'SyntaxErrorNotification',
	#superclass : 'CodeError',
	#category : 'System',
	#package : 'System'
}
