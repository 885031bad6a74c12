Extension { #name : 'Object' }

{ #category : '*System-Events' }
Object >> when: event evaluate: anAction [
	EventActions of: self update: [ :map |
		map at: event asSymbol put: ((map at: event asSymbol ifAbsent: [ #(  ) ]) copyWith: anAction) copyWithoutDuplicates ]
]

{ #category : '*System-Events' }
Object >> when: event send: selector to: anObject [
	self when: event send: selector to: anObject withArguments: #(  )
]

{ #category : '*System-Events' }
Object >> when: event send: selector to: anObject with: argument [
	self when: event send: selector to: anObject withArguments: { argument }
]

{ #category : '*System-Events' }
Object >> when: event send: selector to: anObject withArguments: arguments [
	"anObject is held weakly."
	self when: event evaluate: (WeakMessageSend receiver: anObject selector: selector arguments: arguments)
]

{ #category : '*System-Events' }
Object >> triggerEvent: event [
	^ self triggerEvent: event withArguments: #(  )
]

{ #category : '*System-Events' }
Object >> triggerEvent: event with: argument [
	^ self triggerEvent: event withArguments: { argument }
]

{ #category : '*System-Events' }
Object >> triggerEvent: event withArguments: arguments [
	"Answers the value of the last action, or nil."
	^ (self actionSequenceForEvent: event) inject: nil into: [ :last :action | action valueWithEnoughArguments: arguments ]
]

{ #category : '*System-Events' }
Object >> actionSequenceForEvent: event [
	^ (EventActions of: self) at: event asSymbol ifAbsent: [ #(  ) ]
]

{ #category : '*System-Events' }
Object >> hasActionForEvent: event [
	^ (self actionSequenceForEvent: event) notEmpty
]

{ #category : '*System-Events' }
Object >> hasActionsWithReceiver: anObject [
	^ (EventActions of: self) anySatisfy: [ :actions | actions anySatisfy: [ :each | each receiver == anObject ] ]
]

{ #category : '*System-Events' }
Object >> removeActionsForEvent: event [
	EventActions of: self update: [ :map | map removeKey: event asSymbol ifAbsent: [  ] ]
]

{ #category : '*System-Events' }
Object >> removeActionsSatisfying: aBlock [
	EventActions of: self update: [ :map | map associationsDo: [ :each | each value: (each value reject: aBlock) ] ]
]

{ #category : '*System-Events' }
Object >> removeActionsWithReceiver: anObject [
	self removeActionsSatisfying: [ :each | each receiver == anObject ]
]

{ #category : '*System-Events' }
Object >> releaseActionMap [
	EventActions of: self update: [ :map | map removeAll ]
]
