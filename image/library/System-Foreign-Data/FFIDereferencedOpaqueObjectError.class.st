"
An opaque type is used by value.
"
Class {
	#name : 'FFIDereferencedOpaqueObjectError',
	#superclass : 'FFICallError',
	#package : 'System-Foreign-Data'
}
