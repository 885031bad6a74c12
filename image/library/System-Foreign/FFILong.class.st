"
C's long.
"
Class {
	#name : 'FFILong',
	#superclass : 'FFIInt64',
	#package : 'System-Foreign'
}
