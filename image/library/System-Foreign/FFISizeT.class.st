"
C's size_t.
"
Class {
	#name : 'FFISizeT',
	#superclass : 'FFIUInt64',
	#package : 'System-Foreign'
}
