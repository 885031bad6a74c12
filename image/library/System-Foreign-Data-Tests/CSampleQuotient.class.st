"
C's ldiv_t, with accessors as Pharo writes them.
"
Class {
	#name : 'CSampleQuotient',
	#superclass : 'FFIStructure',
	#classVars : [ 'OFFSET_QUOT', 'OFFSET_REM' ],
	#package : 'System-Foreign-Data-Tests'
}

{ #category : 'fields' }
CSampleQuotient class >> fieldsDesc [
	^ #(long quot; long rem;)
]

{ #category : 'accessing' }
CSampleQuotient >> quot [
	^ handle platformLongAt: OFFSET_QUOT
]

{ #category : 'accessing' }
CSampleQuotient >> rem [
	^ handle platformLongAt: OFFSET_REM
]
