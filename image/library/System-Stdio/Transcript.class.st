"
The place for a program's remarks: standard output. Each message goes to Stdio stdout, which is sent only
what any write stream understands, since tests put their own in its place.
"
Class {
	#name : 'Transcript',
	#superclass : 'Object',
	#category : 'System-Stdio',
	#package : 'System-Stdio'
}

{ #category : 'writing' }
Transcript class >> show: anObject [
	Stdio stdout nextPutAll: anObject asString
]

{ #category : 'writing' }
Transcript class >> showCr: anObject [
	self show: anObject asString , String lf
]

{ #category : 'writing' }
Transcript class >> crShow: anObject [
	self show: String lf , anObject asString
]

{ #category : 'writing' }
Transcript class >> print: anObject [
	Stdio stdout print: anObject
]

{ #category : 'writing' }
Transcript class >> display: anObject [
	Stdio stdout display: anObject
]

{ #category : 'writing' }
Transcript class >> store: anObject [
	Stdio stdout store: anObject
]

{ #category : 'writing' }
Transcript class >> << anObject [
	Stdio stdout << anObject
]

{ #category : 'writing' }
Transcript class >> nextPut: aCharacter [
	^ Stdio stdout nextPut: aCharacter
]

{ #category : 'writing' }
Transcript class >> nextPutAll: aString [
	^ Stdio stdout nextPutAll: aString
]

{ #category : 'writing' }
Transcript class >> next: count put: aCharacter [
	^ Stdio stdout next: count put: aCharacter
]

{ #category : 'writing' }
Transcript class >> next: count putAll: aString startingAt: start [
	^ Stdio stdout next: count putAll: aString startingAt: start
]

{ #category : 'writing' }
Transcript class >> cr [
	Stdio stdout cr
]

{ #category : 'writing' }
Transcript class >> lf [
	Stdio stdout lf
]

{ #category : 'writing' }
Transcript class >> newLine [
	Stdio stdout lf
]

{ #category : 'writing' }
Transcript class >> crlf [
	Stdio stdout crlf
]

{ #category : 'writing' }
Transcript class >> crtab [
	Stdio stdout crtab
]

{ #category : 'writing' }
Transcript class >> crtab: count [
	Stdio stdout crtab: count
]

{ #category : 'writing' }
Transcript class >> space [
	Stdio stdout space
]

{ #category : 'writing' }
Transcript class >> space: count [
	Stdio stdout space: count
]

{ #category : 'writing' }
Transcript class >> tab [
	Stdio stdout tab
]

{ #category : 'writing' }
Transcript class >> tab: count [
	Stdio stdout tab: count
]

{ #category : 'writing' }
Transcript class >> flush [
	Stdio stdout flush
]

{ #category : 'writing' }
Transcript class >> endEntry [
	self flush
]

{ #category : 'window' }
Transcript class >> clear [
	"What has been written to standard output cannot be taken back."
]

{ #category : 'window' }
Transcript class >> open [
	"Standard output is always open."
]

{ #category : 'window' }
Transcript class >> close [
	self flush
]

{ #category : 'testing' }
Transcript class >> isStream [
	^ true
]

{ #category : 'testing' }
Transcript class >> isBinary [
	^ false
]
