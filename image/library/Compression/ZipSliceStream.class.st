"
Reads the stored bytes of one member of an archive.
"
Class {
	#name : 'ZipSliceStream',
	#superclass : 'Stream',
	#instVars : [
		'source',
		'offset',
		'limit'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
ZipSliceStream class >> on: aZipSource from: start count: count [
	^ self new setSource: aZipSource from: start to: start + count
]

{ #category : 'initialization' }
ZipSliceStream >> setSource: aZipSource from: start to: stop [
	source := aZipSource.
	offset := start.
	limit := stop
]

{ #category : 'testing' }
ZipSliceStream >> atEnd [
	^ offset >= limit
]

{ #category : 'testing' }
ZipSliceStream >> isBinary [
	^ true
]

{ #category : 'reading' }
ZipSliceStream >> next [
	^ (self next: 1) at: 1 ifAbsent: [ nil ]
]

{ #category : 'reading' }
ZipSliceStream >> next: count [
	| bytes |
	bytes := source from: offset count: (count min: limit - offset).
	offset := offset + bytes size.
	^ bytes
]
