"
C's unsigned long.
"
Class {
	#name : 'FFIULong',
	#superclass : 'FFIUInt64',
	#package : 'System-Foreign'
}
