"
A C function was not called: its signature is malformed, an argument does not fit, or it cannot be found.
"
Class {
	#name : 'FFICallError',
	#superclass : 'Error',
	#package : 'System-Foreign'
}
