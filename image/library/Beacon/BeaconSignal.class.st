"
Something that has happened, for the log. A subclass holds the details, and prints them in printOneLineContentsOn:.
"
Class {
	#name : 'BeaconSignal',
	#superclass : 'Announcement',
	#instVars : [
		'timestamp',
		'processId',
		'properties'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'initialization' }
BeaconSignal >> initialize [
	super initialize.
	timestamp := DateAndTime now.
	processId := Processor activeProcess identityHash
]

{ #category : 'accessing' }
BeaconSignal >> timestamp [
	^ timestamp
]

{ #category : 'accessing' }
BeaconSignal >> processId [
	^ processId
]

{ #category : 'accessing' }
BeaconSignal >> properties [
	^ properties ifNil: [ properties := OrderedDictionary new ]
]

{ #category : 'accessing' }
BeaconSignal >> name [
	^ self class name
]

{ #category : 'converting' }
BeaconSignal >> asBeaconSignal [
	^ self
]

{ #category : 'printing' }
BeaconSignal >> printOn: aStream [
	self printOneLineOn: aStream
]

{ #category : 'printing' }
BeaconSignal >> printOneLineString [
	^ String streamContents: [ :out | self printOneLineOn: out ]
]

{ #category : 'printing' }
BeaconSignal >> printOneLineOn: aStream [
	aStream print: self timestamp; space; nextPutAll: self name; space.
	self printOneLineContentsOn: aStream
]

{ #category : 'printing' }
BeaconSignal >> printOneLineContentsOn: aStream [
	"I have no details."
]
