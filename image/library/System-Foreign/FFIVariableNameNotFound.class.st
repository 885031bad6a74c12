"
A signature names a variable that the calling code does not have.
"
Class {
	#name : 'FFIVariableNameNotFound',
	#superclass : 'FFICallError',
	#package : 'System-Foreign'
}
