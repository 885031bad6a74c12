"
The zone that TZ names, or else the system's. It is read once in each run.
"
Class {
	#name : 'LocalTimeZone',
	#superclass : 'DatabaseTimeZone',
	#package : 'Kernel-Time'
}

{ #category : 'accessing' }
LocalTimeZone >> name [
	^ 'Local Time'
]

{ #category : 'accessing' }
LocalTimeZone >> key [
	^ nil
]
