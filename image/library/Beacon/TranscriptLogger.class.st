"
Writes a line to the Transcript for each signal.
"
Class {
	#name : 'TranscriptLogger',
	#superclass : 'SignalLogger',
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'logging' }
TranscriptLogger >> nextPut: aSignal [
	Transcript showCr: aSignal printOneLineString
]
