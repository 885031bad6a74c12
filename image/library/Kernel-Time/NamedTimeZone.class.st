"
A zone of the system's database, such as Europe/Paris.
"
Class {
	#name : 'NamedTimeZone',
	#superclass : 'DatabaseTimeZone',
	#instVars : [ 'name' ],
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
NamedTimeZone class >> named: aString [
	^ self new setName: aString
]

{ #category : 'accessing' }
NamedTimeZone >> name [
	^ name
]

{ #category : 'accessing' }
NamedTimeZone >> key [
	^ name
]

{ #category : 'printing' }
NamedTimeZone >> printOn: aStream [
	aStream nextPutAll: 'a NamedTimeZone('; nextPutAll: name; nextPut: $)
]

{ #category : 'private' }
NamedTimeZone >> setName: aString [
	"Asks for an offset, so that a wrong name is refused at once."
	name := aString asString copy.
	self offset
]
