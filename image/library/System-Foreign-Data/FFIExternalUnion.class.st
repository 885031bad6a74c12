"
The older name of FFIUnion.
"
Class {
	#name : 'FFIExternalUnion',
	#superclass : 'FFIUnion',
	#package : 'System-Foreign-Data'
}
