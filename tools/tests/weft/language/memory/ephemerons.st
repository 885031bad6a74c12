"Keys that only their own values, ephemerons or finalizers hold."
Class { #name : 'Watcher', #superclass : 'Association', #type : 'ephemeron', #instVars : [ 'log' ] }

Watcher >> log: aCollection [
	log := aCollection
]

Watcher >> mourn [
	log nextPut: key first
]

Class { #name : 'Maker', #superclass : 'Object' }

Maker class >> fill: aDictionary [
	10 timesRepeat: [ | key | key := Object new. aDictionary at: key put: { key } ]
]

Maker class >> chainIn: aDictionary from: first [
	"Each value is the next key. The last link is entered first."
	| keys |
	keys := { first } , ((1 to: 300) collect: [ :each | Object new ]).
	300 to: 1 by: -1 do: [ :each | aDictionary at: (keys at: each) put: (keys at: each + 1) ]
]

Maker class >> watcherOf: aKey log: aQueue [
	^ (Watcher key: aKey value: { aKey }) log: aQueue; yourself
]

Maker class >> doomed: aName log: aQueue [
	^ self watcherOf: { aName } log: aQueue
]

Maker class >> register: aName seenBy: aWeakArray [
	| object |
	object := aWeakArray at: 1 put: (OrderedCollection with: aName).
	FinalizationRegistry default add: object finalizer: (ObjectFinalizer receiver: [ object first displayNl ] selector: #value)
]

Maker class >> finalizePlainly: aWeakArray [
	(aWeakArray at: 1 put: Object new) toFinalizeSend: #showCr: to: Transcript with: 'gone'
]

weak := WeakKeyDictionary new.
held := Array with: Object new.
weak at: held first put: { held first. 7 }.
Maker fill: weak.
Smalltalk garbageCollect.
weak size printNl. "=> 1"
(weak at: held first) last printNl. "=> 7"

chain := WeakIdentityKeyDictionary new.
Maker chainIn: chain from: held first.
Smalltalk garbageCollect.
chain size printNl. "=> 300"
held at: 1 put: nil.
Smalltalk garbageCollect.
{ weak size. chain size } printNl. "=> #(0 0)"

log := SharedQueue new.
kept := { #kept } copy.
watchers := { Maker watcherOf: kept log: log. Maker doomed: #lost log: log }.
3 timesRepeat: [ Smalltalk garbageCollect ].
{ log size. log next. watchers last value first first } printNl. "=> #(1 #lost #lost)"
{ Watcher isEphemeronClass. Watcher isVariable } printNl. "=> #(true false)"

"With no full collection, another process sends it."
young := Maker doomed: #young log: log.
[ log isEmpty ] whileTrue: [ 100 timesRepeat: [ held at: 1 put: (Array new: 100) ]. Processor yield ].
log next printNl. "=> #young"

seen := WeakArray new: 1.
Maker register: 'finalized' seenBy: seen.
Smalltalk garbageCollect. "=> finalized"

Maker finalizePlainly: seen.
Smalltalk garbageCollect. "=> gone"
seen first printNl. "=> nil"
