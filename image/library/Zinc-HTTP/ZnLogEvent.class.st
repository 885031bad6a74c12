"
Something that a client or a server has done. Events are made only while somebody subscribes to my announcer, and are delivered in the process in which they happen. source is the clientId or serverId.
"
Class {
	#name : 'ZnLogEvent',
	#superclass : 'Announcement',
	#instVars : [
		'timestamp',
		'source',
		'text'
	],
	#classVars : [
		'SharedAnnouncer'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'announcing' }
ZnLogEvent class >> announcer [
	^ SharedAnnouncer
]

{ #category : 'announcing' }
ZnLogEvent class >> isWanted [
	^ SharedAnnouncer numberOfSubscriptions > 0
]

{ #category : 'announcing' }
ZnLogEvent class >> logToTranscript [
	self stopLoggingToTranscript.
	SharedAnnouncer when: ZnLogEvent do: [ :event | Transcript show: event printString , String lf; flush ] for: ZnLogEvent
]

{ #category : 'announcing' }
ZnLogEvent class >> stopLoggingToTranscript [
	SharedAnnouncer unsubscribe: ZnLogEvent
]

{ #category : 'class initialization' }
ZnLogEvent class >> initialize [
	SharedAnnouncer := Announcer new
]

{ #category : 'initialization' }
ZnLogEvent >> initialize [
	timestamp := DateAndTime now
]

{ #category : 'accessing' }
ZnLogEvent >> timestamp [
	^ timestamp
]

{ #category : 'accessing' }
ZnLogEvent >> source: anObject [
	source := anObject
]

{ #category : 'accessing' }
ZnLogEvent >> text: aString [
	text := aString
]

{ #category : 'announcing' }
ZnLogEvent >> emit [
	SharedAnnouncer announce: self
]

{ #category : 'printing' }
ZnLogEvent >> printOn: aStream [
	aStream nextPutAll: timestamp truncated printString; space.
	source ifNotNil: [ aStream << source asString; space ].
	self printContentsOn: aStream
]

{ #category : 'printing' }
ZnLogEvent >> printContentsOn: aStream [
	aStream nextPutAll: (text ifNil: [ self class name ])
]

{ #category : 'printing' }
ZnLogEvent >> print: request answer: response after: milliseconds on: aStream [
	request requestLine printMethodAndUriOn: aStream.
	aStream space; print: response code; space.
	response entity ifNotNil: [ :entity | entity contentLength ifNotNil: [ :length | aStream print: length; nextPutAll: 'B ' ] ].
	aStream print: milliseconds; nextPutAll: 'ms'
]
