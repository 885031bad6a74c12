"
The older name of FFIArray.
"
Class {
	#name : 'FFITypeArray',
	#superclass : 'FFIArray',
	#package : 'System-Foreign-Data'
}
