"
The older name of FFIStructure.
"
Class {
	#name : 'FFIExternalStructure',
	#superclass : 'FFIStructure',
	#package : 'System-Foreign-Data'
}
