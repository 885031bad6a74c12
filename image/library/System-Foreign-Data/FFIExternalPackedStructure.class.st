"
The older name of FFIPackedStructure.
"
Class {
	#name : 'FFIExternalPackedStructure',
	#superclass : 'FFIPackedStructure',
	#package : 'System-Foreign-Data'
}
