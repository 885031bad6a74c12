Extension { #name : 'Number' }

{ #category : '*Kernel-Time' }
Number >> asDuration [
	^ self nanoSeconds
]

{ #category : '*Kernel-Time' }
Number >> asSeconds [
	^ self seconds
]

{ #category : '*Kernel-Time' }
Number >> nanoSeconds [
	^ Duration nanoSeconds: self
]

{ #category : '*Kernel-Time' }
Number >> nanoSecond [
	^ self nanoSeconds
]

{ #category : '*Kernel-Time' }
Number >> microSeconds [
	^ Duration microSeconds: self
]

{ #category : '*Kernel-Time' }
Number >> microSecond [
	^ self microSeconds
]

{ #category : '*Kernel-Time' }
Number >> milliSeconds [
	^ Duration milliSeconds: self
]

{ #category : '*Kernel-Time' }
Number >> milliSecond [
	^ self milliSeconds
]

{ #category : '*Kernel-Time' }
Number >> seconds [
	^ Duration seconds: self
]

{ #category : '*Kernel-Time' }
Number >> second [
	^ self seconds
]

{ #category : '*Kernel-Time' }
Number >> minutes [
	^ Duration minutes: self
]

{ #category : '*Kernel-Time' }
Number >> minute [
	^ self minutes
]

{ #category : '*Kernel-Time' }
Number >> hours [
	^ Duration hours: self
]

{ #category : '*Kernel-Time' }
Number >> hour [
	^ self hours
]

{ #category : '*Kernel-Time' }
Number >> days [
	^ Duration days: self
]

{ #category : '*Kernel-Time' }
Number >> day [
	^ self days
]

{ #category : '*Kernel-Time' }
Number >> weeks [
	^ Duration weeks: self
]

{ #category : '*Kernel-Time' }
Number >> week [
	^ self weeks
]

{ #category : '*Kernel-Time' }
Number >> years [
	^ Duration years: self
]

{ #category : '*Kernel-Time' }
Number >> year [
	^ self years
]

{ #category : '*Kernel-Time' }
Number >> milliseconds [
	^ self milliSeconds
]

{ #category : '*Kernel-Time' }
Number >> millisecond [
	^ self milliSeconds
]
