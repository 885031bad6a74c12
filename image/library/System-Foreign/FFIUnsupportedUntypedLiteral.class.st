"
A constant has no type in a signature with the option optStrict.
"
Class {
	#name : 'FFIUnsupportedUntypedLiteral',
	#superclass : 'FFICallError',
	#package : 'System-Foreign'
}
