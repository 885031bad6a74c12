"
A local date and time in 32 bits, as zip archives have it: from 1980 to 2107, in steps of two seconds.
"
Class {
	#name : 'DosTimestamp',
	#superclass : 'Object',
	#instVars : [
		'value'
	],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
DosTimestamp class >> on: anInteger [
	^ self new initializeValue: anInteger
]

{ #category : 'instance creation' }
DosTimestamp class >> fromDateAndTime: aMoment [
	| local |
	local := aMoment asDateAndTime asLocal.
	(local year between: 1980 and: 2107) ifFalse: [ ^ self error: 'A DOS timestamp cannot hold ' , local printString ].
	^ self on: local year - 1980 << 25 + (local monthIndex << 21) + (local dayOfMonth << 16)
		+ (local hour << 11) + (local minute << 5) + (local second // 2)
]

{ #category : 'initialization' }
DosTimestamp >> initializeValue: anInteger [
	value := anInteger
]

{ #category : 'accessing' }
DosTimestamp >> value [
	^ value
]

{ #category : 'comparing' }
DosTimestamp >> = other [
	^ self class == other class and: [ value = other value ]
]

{ #category : 'comparing' }
DosTimestamp >> hash [
	^ value hash
]

{ #category : 'converting' }
DosTimestamp >> asDateAndTime [
	^ DateAndTime
		year: value >> 25 + 1980
		month: value >> 21 \\ 16
		day: value >> 16 \\ 32
		hour: value >> 11 \\ 32
		minute: value >> 5 \\ 64
		second: value \\ 32 * 2
]
