"
Lets others hear of writes to my user's ObservableSlots.
"
Trait {
	#name : 'TObservable',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'observing' }
TObservable >> property: aName whenChangedDo: aBlock [
	(self observablePropertyNamed: aName) whenChangedDo: aBlock
]

{ #category : 'observing' }
TObservable >> property: aName rawValue: anObject [
	"Write without telling anyone."
	(self observablePropertyNamed: aName) rawValue: anObject
]

{ #category : 'observing' }
TObservable >> notifyPropertyChanged: aName [
	(self observablePropertyNamed: aName) valueChanged
]

{ #category : 'observing' }
TObservable >> observablePropertyNamed: aName [
	| slot |
	slot := self class slotNamed: aName.
	slot isObservableSlot ifFalse: [ ^ NonObservableSlotError signal: 'The slot ' , aName , ' is not observable' ].
	^ slot rawRead: self
]
