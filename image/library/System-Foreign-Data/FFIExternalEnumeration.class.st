"
The older name of FFIEnumeration.
"
Class {
	#name : 'FFIExternalEnumeration',
	#superclass : 'FFIEnumeration',
	#package : 'System-Foreign-Data'
}
