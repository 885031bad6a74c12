"
The names and the characters of the single-byte encodings that are built in. Each agrees with GNU iconv at every byte.
The primitives' tables are the web's, which fill gaps with control characters and take some names for their supersets, so they are corrected here.
A row starts with its table's label; its other names are in lower case, without punctuation.
"
Class {
	#name : 'ZnByteEncodings',
	#superclass : 'Object',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnByteEncodings class >> names [
	^ self rows flatCollect: [ :row | row allButFirst ]
]

{ #category : 'accessing' }
ZnByteEncodings class >> charactersOf: name [
	"With U+FFFD for a byte that has none. nil if I do not know the name."
	^ self tableOf: (self rows detect: [ :row | row includes: name ] ifNone: [ ^ nil ]) first
]

{ #category : 'private' }
ZnByteEncodings class >> rows [
	^ #(
		( 'us-ascii' ascii usascii us csascii isoir6 ansix341968 ansix341986 iso646irv1991 iso646us ibm367 cp367 )
		( 'iso-8859-1' iso88591 iso885911987 latin1 l1 csisolatin1 isoir100 ibm819 cp819 )
		( 'iso-8859-2' iso88592 iso885921987 latin2 l2 csisolatin2 isoir101 )
		( 'iso-8859-3' iso88593 iso885931988 latin3 l3 csisolatin3 isoir109 )
		( 'iso-8859-4' iso88594 iso885941988 latin4 l4 csisolatin4 isoir110 )
		( 'iso-8859-5' iso88595 iso885951988 cyrillic csisolatincyrillic isoir144 )
		( 'iso-8859-6' iso88596 iso885961987 arabic csisolatinarabic isoir127 ecma114 asmo708 iso88596e iso88596i csiso88596e csiso88596i )
		( 'iso-8859-7' iso88597 iso885971987 greek greek8 csisolatingreek isoir126 ecma118 elot928 suneugreek )
		( 'iso-8859-8' iso88598 iso885981988 hebrew csisolatinhebrew isoir138 iso88598e iso88598i csiso88598e csiso88598i visual logical )
		( 'iso-8859-9' iso88599 iso885991989 latin5 l5 csisolatin5 isoir148 )
		( 'iso-8859-10' iso885910 iso8859101992 latin6 l6 csisolatin6 isoir157 )
		( 'iso-8859-11' iso885911 )
		( 'iso-8859-13' iso885913 latin7 l7 csiso885913 isoir179 )
		( 'iso-8859-14' iso885914 iso8859141998 latin8 l8 csiso885914 isoir199 isoceltic )
		( 'iso-8859-15' iso885915 latin9 l9 csiso885915 csisolatin9 )
		( 'iso-8859-16' iso885916 iso8859162001 latin10 l10 csiso885916 isoir226 )
		( 'tis-620' tis620 cstis620 )
		( 'windows-874' cp874 windows874 cswindows874 dos874 )
		( 'windows-1250' cp1250 windows1250 cswindows1250 xcp1250 )
		( 'windows-1251' cp1251 windows1251 cswindows1251 xcp1251 )
		( 'windows-1252' cp1252 windows1252 cswindows1252 xcp1252 )
		( 'windows-1253' cp1253 windows1253 cswindows1253 xcp1253 )
		( 'windows-1254' cp1254 windows1254 cswindows1254 xcp1254 )
		( 'windows-1255' cp1255 windows1255 cswindows1255 xcp1255 )
		( 'windows-1256' cp1256 windows1256 cswindows1256 xcp1256 )
		( 'windows-1257' cp1257 windows1257 cswindows1257 xcp1257 )
		( 'windows-1258' cp1258 windows1258 cswindows1258 xcp1258 )
		( 437 cp437 ibm437 #'437' cspc8codepage437 )
		( 850 cp850 ibm850 #'850' cspc850multilingual oem850 doslatin1 )
		( 'ibm866' cp866 ibm866 #'866' csibm866 )
		( 'koi8-r' koi8r koi8 koi cskoi8r )
		( 'koi8-u' koi8u cskoi8u )
		( 'koi8-ru' koi8ru )
		( 'macintosh' macroman macintosh mac csmacintosh xmacroman )
		( 'x-mac-cyrillic' maccyrillic xmaccyrillic xmacukrainian )
		( 'x-user-defined' xuserdefined ) )
]

{ #category : 'private' }
ZnByteEncodings class >> tableOf: label [
	label isInteger ifTrue: [ ^ self codePage: label ].
	label = 'us-ascii' ifTrue: [ ^ Character allByteCharacters first: 128 ].
	label = 'iso-8859-1' ifTrue: [ ^ Character allByteCharacters ].
	^ self correct: (self webTable: label) asWideString as: label
]

{ #category : 'private' }
ZnByteEncodings class >> correct: table as: label [
	129 to: 160 do: [ :index |
		(label beginsWith: 'iso') ifTrue: [ table at: index put: (Character value: index - 1) ].
		(label = 'tis-620' or: [ (label beginsWith: 'windows') and: [ (table at: index) asInteger = (index - 1) ] ]) ifTrue: [
			table at: index put: (Character value: 16rFFFD) ] ].
	(self correctionsOf: label) pairsDo: [ :byte :code | table at: byte + 1 put: (Character value: code) ].
	^ table
]

{ #category : 'private' }
ZnByteEncodings class >> correctionsOf: label [
	"Pairs of a byte and its code point."
	#(
		'tis-620' ( 16rA0 16rFFFD )
		'windows-1255' ( 16rCA 16rFFFD )
		'koi8-u' ( 16rAE 16r255D 16rBE 16r256C )
		'koi8-ru' ( 16r93 16r201C 16r96 16r201D 16r97 16r2014 16r98 16r2116 16r99 16r2122 16r9B 16rBB 16r9C 16rAE 16r9D 16rAB 16r9F 16rA4 )
		'macintosh' ( 16rC6 16r394 16rF0 16rE01E )
		'x-mac-cyrillic' ( 16rFF 16rA4 ) ) pairsDo: [ :each :pairs | each = label ifTrue: [ ^ pairs ] ].
	^ #( )
]

{ #category : 'private' }
ZnByteEncodings class >> webTable: label [
	<primitive: 'encodingTable'>
	^ self primitiveFailed
]

{ #category : 'private' }
ZnByteEncodings class >> codePage: anInteger [
	<primitive: 'codePageTable'>
	^ self primitiveFailed
]
