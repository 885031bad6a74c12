"
A server that handles one request at a time, for handlers that are not safe in parallel. Connections are still read and written at once.
"
Class {
	#name : 'ZnSingleThreadedServer',
	#superclass : 'ZnServer',
	#instVars : [
		'turn'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'initialization' }
ZnSingleThreadedServer >> initialize [
	super initialize.
	turn := Mutex new
]

{ #category : 'serving connections' }
ZnSingleThreadedServer >> responseTo: aRequest [
	^ turn critical: [ super responseTo: aRequest ]
]
