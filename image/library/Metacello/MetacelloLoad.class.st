"
One run of `Metacello>>load`. The weft command resolves, fetches and compiles; between its steps I do what needs Smalltalk.
"
Class {
	#name : 'MetacelloLoad',
	#superclass : 'Object',
	#instVars : [
		'metacello',
		'number',
		'before'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'running' }
MetacelloLoad >> load: groups for: aMetacello [
	| step |
	metacello := aMetacello.
	before := MetacelloRegistration all collect: [ :each | each copy ].
	number := self begin: {
		metacello projectName.
		{ metacello address. MetacelloVersionSpec placeOf: thisContext }.
		groups.
		Smalltalk loadedProjects }.
	[
		step := self step: number answering: nil.
		[ step first = 'done' ] whileFalse: [ step := self step: number answering: (self follow: step) ] ]
		ensure: [ self end: number ].
	step second ifNotNil: [ :line | self report: line ].
	self dropWhatIsReplacedKeeping: step third
]

{ #category : 'private' }
MetacelloLoad >> follow: aStep [
	"Answers what the next step is to be told."
	| kind |
	kind := aStep first asSymbol.
	kind == #describe ifTrue: [ ^ Smalltalk describeBaseline: aStep second in: aStep third ].
	kind == #failed ifTrue: [ MetacelloError signal: aStep second ].
	(#( #upgrade #downgrade #conflict ) includes: kind) ifTrue: [ ^ self decide: kind for: aStep second at: aStep third ].
	self tolerate: aStep allButFirst.
	kind == #loaded ifTrue: [ Smalltalk finishLoading ].
	^ nil
]

{ #category : 'private' }
MetacelloLoad >> tolerate: errors [
	errors ifEmpty: [ ^ self ].
	Smalltalk loadingKeepsGoing
		ifTrue: [ errors do: [ :each | self report: each ] ]
		ifFalse: [ MetacelloError signal: (String lf join: errors) ]
]

{ #category : 'private' }
MetacelloLoad >> decide: kind for: aName at: anAddress [
	| existing incoming ask |
	existing := MetacelloRegistration named: aName.
	incoming := MetacelloRegistration new setName: aName address: anAddress.
	ask := [ :class :key |
		[ (class new setExisting: existing incoming: incoming) signal == true ]
			on: class
			do: [ :question | (metacello handlerFor: key) cull: question cull: existing cull: incoming. question pass ] ].
	existing locked ifTrue: [ ^ ask value: MetacelloAllowLockedProjectChange value: #lock ].
	kind == #upgrade ifTrue: [ ^ ask value: MetacelloAllowProjectUpgrade value: kind ].
	kind == #downgrade ifTrue: [ ^ ask value: MetacelloAllowProjectDowngrade value: kind ].
	^ ask value: MetacelloAllowConflictingProjectUpgrade value: kind
]

{ #category : 'private' }
MetacelloLoad >> dropWhatIsReplacedKeeping: classNames [
	"Classes and methods that only the version before had."
	before do: [ :old |
		| new |
		new := MetacelloRegistration named: old projectName.
		(old folder notNil and: [ new notNil and: [ new folder ~= old folder ] ]) ifTrue: [
			new packages do: [ :each |
				self dropFrom: old folder , '/' , each first package: each first keeping: classNames ] ] ]
]

{ #category : 'private' }
MetacelloLoad >> dropFrom: aFolder package: aName keeping: classNames [
	| isStale |
	isStale := [ :method | (method sourceFile ifNil: [ '' ]) beginsWithAnyOf: { aFolder , '/'. aFolder , '.package/' } ].
	Smalltalk allClassesAndTraits do: [ :class |
		| stale |
		stale := class localMethods , class class localMethods select: isStale.
		(class isLibraryClass or: [ class packageName ~= aName or: [ classNames includes: class name ] ])
			ifTrue: [ stale do: [ :method | method removeFromSystem ] ]
			ifFalse: [ class isObsolete ifFalse: [ class removeFromSystem ] ] ]
]

{ #category : 'private' }
MetacelloLoad >> report: aLine [
	Stdio stderr nextPutAll: aLine; lf; flush
]

{ #category : 'primitives' }
MetacelloLoad >> begin: fields [
	<primitive: 'projectBegin'>
	^ MetacelloError signal: 'A project is named by strings, and its groups by a collection of them'
]

{ #category : 'primitives' }
MetacelloLoad >> step: aNumber answering: anAnswer [
	<primitive: 'projectStep'>
	^ self primitiveFailed
]

{ #category : 'primitives' }
MetacelloLoad >> end: aNumber [
	<primitive: 'projectEnd'>
]
