"
What nearly every object can do: compare, copy and print itself, report errors, and answer questions about its class and its variables.
"
Class {
	#name : 'Object',
	#superclass : 'ProtoObject',
	#category : 'Kernel-Objects',
	#package : 'Kernel-Objects'
}

{ #category : 'instance creation' }
Object class >> newFrom: similar [
	"An instance with the variables and elements that it has in common with similar."
	| fresh |
	fresh := self isVariable ifTrue: [ self basicNew: similar basicSize ] ifFalse: [ self basicNew ].
	fresh copyFrom: similar.
	^ fresh
]

{ #category : 'instance creation' }
Object class >> readFrom: textOrStream [
	"Evaluate what #storeOn: wrote."
	| result |
	result := self compiler evaluate: textOrStream.
	(result isKindOf: self) ifFalse: [ self error: self name asString , ' expected' ].
	^ result
]

{ #category : 'instance creation' }
Object class >> readFromString: aString [
	^ self readFrom: aString readStream
]

{ #category : 'comparing' }
Object >> = anObject [
	^ self == anObject
]

{ #category : 'comparing' }
Object >> ~= anObject [
	^ (self = anObject) not
]

{ #category : 'comparing' }
Object >> hash [
	"Equal objects must hash alike, so whoever overrides #= overrides this too."
	<primitive: 75>
	^ self identityHash
]

{ #category : 'comparing' }
Object >> literalEqual: other [
	^ self class == other class and: [ self = other ]
]

{ #category : 'accessing' }
Object >> yourself [
	^ self
]

{ #category : 'accessing' }
Object >> value [
	^ self
]

{ #category : 'accessing' }
Object >> at: index [
	<primitive: 60>
	^ (self isFractionalIndex: index) ifTrue: [ self at: index asInteger ] ifFalse: [ self errorBadIndex: index ]
]

{ #category : 'accessing' }
Object >> at: index put: value [
	<primitive: 61>
	(self isFractionalIndex: index) ifTrue: [ ^ self at: index asInteger put: value ].
	^ self refuse: #at:put: at: index put: value
]

{ #category : 'accessing' }
Object >> basicAt: index [
	<primitive: 60>
	^ self errorBadIndex: index
]

{ #category : 'accessing' }
Object >> basicAt: index put: value [
	<primitive: 61>
	^ self refuse: #basicAt:put: at: index put: value
]

{ #category : 'accessing' }
Object >> basicSize [
	"How many elements follow my named variables."
	<primitive: 62>
	^ 0
]

{ #category : 'accessing' }
Object >> size [
	| count |
	count := self basicSize.
	^ (count > 0 or: [ self class isVariable ]) ifTrue: [ count ] ifFalse: [ self errorNotIndexable ]
]

{ #category : 'accessing' }
Object >> enclosedElement [
	^ self
]

{ #category : 'associating' }
Object >> -> anObject [
	^ Association key: self value: anObject
]

{ #category : 'evaluating' }
Object >> in: aBlock [
	^ aBlock value: self
]

{ #category : 'evaluating' }
Object >> valueWithArguments: anArray [
	^ self
]

{ #category : 'copying' }
Object >> copy [
	"Subclasses copy the parts that must not be shared in #postCopy."
	^ self shallowCopy postCopy
]

{ #category : 'copying' }
Object >> postCopy [
	^ self
]

{ #category : 'copying' }
Object >> shallowCopy [
	<primitive: 148>
	^ OutOfMemory signal
]

{ #category : 'copying' }
Object >> clone [
	^ self shallowCopy
]

{ #category : 'copying' }
Object >> deepCopy [
	"Copy me and, in turn, all that I refer to. A cycle overflows the stack; #veryDeepCopy copies one."
	| twin |
	twin := self shallowCopy.
	twin == self ifFalse: [ twin replaceReferencesUsing: [ :part | part deepCopy ] ].
	^ twin
]

{ #category : 'copying' }
Object >> veryDeepCopy [
	"Copy all that I can reach, keeping cycles and shared parts as they are."
	^ self veryDeepCopyWith: IdentityDictionary new
]

{ #category : 'copying' }
Object >> veryDeepCopyWith: twins [
	| twin |
	twin := self shallowCopy.
	twin == self ifTrue: [ ^ self ].
	twins at: self ifPresent: [ :known | ^ known ].
	twins at: self put: twin.
	twin replaceReferencesUsing: [ :part | part veryDeepCopyWith: twins ].
	(twin respondsTo: #rehash) ifTrue: [ twin rehash ].
	^ twin
]

{ #category : 'copying' }
Object >> copyFrom: source [
	"Take over the variables that source has under the same names, and as many elements as both have."
	| theirs |
	theirs := source class allInstVarNames.
	self class allInstVarNames do: [ :each |
		(theirs includes: each) ifTrue: [ self instVarNamed: each put: (source instVarNamed: each) ] ].
	1 to: (self basicSize min: source basicSize) do: [ :index | self basicAt: index put: (source basicAt: index) ]
]

{ #category : 'copying' }
Object >> copySameFrom: source [
	self copyFrom: source
]

{ #category : 'converting' }
Object >> asString [
	^ self printString
]

{ #category : 'converting' }
Object >> as: aClass [
	^ self class == aClass ifTrue: [ self ] ifFalse: [ aClass newFrom: self ]
]

{ #category : 'printing' }
Object >> printOn: aStream [
	| noun |
	noun := self class name.
	('AEIOU' includes: (noun at: 1)) ifTrue: [ aStream nextPutAll: 'an ' ] ifFalse: [ aStream nextPutAll: 'a ' ].
	aStream nextPutAll: noun
]

{ #category : 'printing' }
Object >> printString [
	"How a programmer wants to see me. Subclasses override #printOn:.
	The limit lets a cyclic or very deep structure be printed."
	^ self printStringLimitedTo: 50000
]

{ #category : 'printing' }
Object >> fullPrintString [
	^ (CycleWatchingStream on: (String new: 32)) print: self; contents
]

{ #category : 'printing' }
Object >> printStringLimitedTo: limit [
	^ self printStringLimitedTo: limit using: [ :out | self printOn: out ]
]

{ #category : 'printing' }
Object >> printStringLimitedTo: limit using: aBlock [
	| out |
	out := LimitedWriteStream on: (String new: 32).
	out setLimit: limit limitBlock: [ ^ (out contents first: (limit - 4 max: 0)) , '[..]' ].
	aBlock value: out.
	^ out contents
]

{ #category : 'printing' }
Object >> displayString [
	"How a user wants to see me: strings, for one, leave their quotes out."
	^ self printStringLimitedTo: 50000 using: [ :out | self displayStringOn: out ]
]

{ #category : 'printing' }
Object >> displayStringOn: aStream [
	self printOn: aStream
]

{ #category : 'printing' }
Object >> longPrintOn: aStream [
	"Print each of my named variables on a line of its own."
	self class allInstVarNames withIndexDo: [ :each :slot |
		aStream nextPutAll: each; nextPutAll: ': '; tab; print: (self instVarAt: slot); cr ]
]

{ #category : 'printing' }
Object >> longPrintString [
	^ String streamContents: [ :out | self longPrintOn: out ]
]

{ #category : 'printing' }
Object >> storeOn: aStream [
	"Write an expression whose value is a copy of me."
	aStream nextPut: $(; nextPutAll: self class name.
	self class isVariable
		ifTrue: [ aStream nextPutAll: ' basicNew: '; print: self basicSize ]
		ifFalse: [ aStream nextPutAll: ' basicNew' ].
	aStream nextPutAll: ') '.
	1
		to: self class instSize
		do: [ :slot | self store: (self instVarAt: slot) using: 'instVarAt: ' at: slot on: aStream ].
	1 to: self basicSize do: [ :index | self store: (self basicAt: index) using: 'basicAt: ' at: index on: aStream ].
	aStream nextPutAll: 'yourself'
]

{ #category : 'printing' }
Object >> storeString [
	^ (CycleWatchingStream on: (String new: 32)) store: self; contents
]

{ #category : 'printing' }
Object >> isLiteral [
	^ false
]

{ #category : 'printing' }
Object >> isSelfEvaluating [
	^ false
]

{ #category : 'printing' }
Object >> putOn: aStream [
	"What `aStream << self` writes."
	aStream nextPut: self
]

{ #category : 'printing' }
Object >> displayStringLimitedTo: limit [
	^ self printStringLimitedTo: limit using: [ :out | self displayStringOn: out ]
]

{ #category : 'printing' }
Object >> longPrintStringLimitedTo: limit [
	^ self longPrintString contractTo: limit
]

{ #category : 'testing' }
Object >> isArray [
	^ false
]

{ #category : 'testing' }
Object >> isAssociation [
	^ false
]

{ #category : 'testing' }
Object >> isBehavior [
	^ false
]

{ #category : 'testing' }
Object >> isBlock [
	^ false
]

{ #category : 'testing' }
Object >> isBoolean [
	^ false
]

{ #category : 'testing' }
Object >> isCharacter [
	^ false
]

{ #category : 'testing' }
Object >> isClass [
	^ false
]

{ #category : 'testing' }
Object >> isClassOrTrait [
	^ false
]

{ #category : 'testing' }
Object >> isClosure [
	^ false
]

{ #category : 'testing' }
Object >> isCollection [
	^ false
]

{ #category : 'testing' }
Object >> isColor [
	^ false
]

{ #category : 'testing' }
Object >> isCompiledBlock [
	^ false
]

{ #category : 'testing' }
Object >> isCompiledCode [
	^ false
]

{ #category : 'testing' }
Object >> isCompiledMethod [
	^ false
]

{ #category : 'testing' }
Object >> isContext [
	^ false
]

{ #category : 'testing' }
Object >> isDictionary [
	^ false
]

{ #category : 'testing' }
Object >> isFloat [
	^ false
]

{ #category : 'testing' }
Object >> isFraction [
	^ false
]

{ #category : 'testing' }
Object >> isHeap [
	^ false
]

{ #category : 'testing' }
Object >> isInteger [
	^ false
]

{ #category : 'testing' }
Object >> isInterval [
	^ false
]

{ #category : 'testing' }
Object >> isMessageSend [
	^ false
]

{ #category : 'testing' }
Object >> isMorph [
	^ false
]

{ #category : 'testing' }
Object >> isNumber [
	^ false
]

{ #category : 'testing' }
Object >> isPoint [
	^ false
]

{ #category : 'testing' }
Object >> isRectangle [
	^ false
]

{ #category : 'testing' }
Object >> isStream [
	^ false
]

{ #category : 'testing' }
Object >> isString [
	^ false
]

{ #category : 'testing' }
Object >> isSymbol [
	^ false
]

{ #category : 'testing' }
Object >> isText [
	^ false
]

{ #category : 'testing' }
Object >> isTrait [
	^ false
]

{ #category : 'testing' }
Object >> isVariableBinding [
	^ false
]

{ #category : 'testing' }
Object >> isImmediateObject [
	^ self class isImmediateClass
]

{ #category : 'class membership' }
Object >> className [
	^ self class name asString
]

{ #category : 'class membership' }
Object >> isKindOf: aClass [
	| ancestor |
	ancestor := self class.
	[ ancestor == aClass ] whileFalse: [
		ancestor := ancestor superclass.
		ancestor ifNil: [ ^ false ] ].
	^ true
]

{ #category : 'class membership' }
Object >> isMemberOf: aClass [
	^ self class == aClass
]

{ #category : 'class membership' }
Object >> respondsTo: selector [
	^ self class canUnderstand: selector
]

{ #category : 'introspection' }
Object >> instVarAt: index [
	<primitive: 73>
	^ self errorSubscriptBounds: index
]

{ #category : 'introspection' }
Object >> instVarAt: index put: value [
	<primitive: 74>
	(self isReadOnlyObject and: [ index between: 1 and: self class instSize ]) ifFalse: [
		^ self errorSubscriptBounds: index ].
	^ self attemptToAssign: value withIndex: index
]

{ #category : 'introspection' }
Object >> instVarNamed: aName [
	(LayoutCache hasCustomSlotsIn: self class) ifTrue: [ ^ (self class slotNamed: aName) read: self ].
	^ self instVarAt: (self indexOfInstVar: aName)
]

{ #category : 'introspection' }
Object >> instVarNamed: aName put: value [
	(LayoutCache hasCustomSlotsIn: self class) ifFalse: [ ^ self instVarAt: (self indexOfInstVar: aName) put: value ].
	(self class slotNamed: aName) write: value to: self.
	^ value
]

{ #category : 'introspection' }
Object >> readSlotNamed: aName [
	^ self instVarNamed: aName
]

{ #category : 'introspection' }
Object >> writeSlotNamed: aName value: value [
	^ self instVarNamed: aName put: value
]

{ #category : 'introspection' }
Object >> pointsTo: anObject [
	1 to: self class instSize do: [ :slot | (self instVarAt: slot) == anObject ifTrue: [ ^ true ] ].
	self class isPointers ifFalse: [ ^ false ].
	^ (1 to: self basicSize) anySatisfy: [ :index | (self basicAt: index) == anObject ]
]

{ #category : 'message performing' }
Object >> perform: selector [
	<primitive: 83>
	^ self perform: selector withArguments: #()
]

{ #category : 'message performing' }
Object >> perform: selector with: first [
	<primitive: 83>
	^ self perform: selector withArguments: { first }
]

{ #category : 'message performing' }
Object >> perform: selector with: first with: second [
	<primitive: 83>
	^ self perform: selector withArguments: { first. second }
]

{ #category : 'message performing' }
Object >> perform: selector with: first with: second with: third [
	<primitive: 83>
	^ self perform: selector withArguments: { first. second. third }
]

{ #category : 'message performing' }
Object >> perform: selector with: first with: second with: third with: fourth [
	<primitive: 83>
	^ self perform: selector withArguments: { first. second. third. fourth }
]

{ #category : 'message performing' }
Object >> perform: selector withArguments: arguments [
	<primitive: 84>
	^ self errorPerforming: selector with: arguments
]

{ #category : 'message performing' }
Object >> performOwn: selector [
	^ self performOwn: selector withArguments: #()
]

{ #category : 'message performing' }
Object >> performOwn: selector withArguments: arguments [
	"For a selector that the library has chosen. It finds the method that a send written in the library would."
	<primitive: 'performOwn'>
	^ self primitiveFailed: #performOwn:withArguments:
]

{ #category : 'message performing' }
Object >> perform: selector withArguments: arguments inSuperclass: aClass [
	"Like #perform:withArguments:, with the search for the method starting in aClass."
	<primitive: 100>
	(self isKindOf: aClass) ifFalse: [ ^ self error: 'I am not a kind of ' , aClass printString ].
	^ self errorPerforming: selector with: arguments
]

{ #category : 'message performing' }
Object >> perform: selector withEnoughArguments: arguments [
	"Drop the arguments that selector has no use for, and pass nil for the missing ones."
	| fitted |
	fitted := Array new: selector numArgs.
	1 to: (fitted size min: arguments size) do: [ :index | fitted at: index put: (arguments at: index) ].
	^ self perform: selector withArguments: fitted
]

{ #category : 'message performing' }
Object >> perform: selector orSendTo: deputy [
	^ ((self respondsTo: selector) ifTrue: [ self ] ifFalse: [ deputy ]) perform: selector
]

{ #category : 'read-only objects' }
Object >> isReadOnlyObject [
	<primitive: 163>
	^ true
]

{ #category : 'read-only objects' }
Object >> setIsReadOnlyObject: aBoolean [
	"Answers the previous setting."
	<primitive: 164>
	^ self isImmediateObject ifTrue: [ true ] ifFalse: [ self primitiveFailed: #setIsReadOnlyObject: ]
]

{ #category : 'read-only objects' }
Object >> beReadOnlyObject [
	^ self setIsReadOnlyObject: true
]

{ #category : 'read-only objects' }
Object >> beWritableObject [
	^ self setIsReadOnlyObject: false
]

{ #category : 'read-only objects' }
Object >> beRecursivelyReadOnlyObject [
	self withAllPartsDo: [ :each | each beReadOnlyObject ]
]

{ #category : 'read-only objects' }
Object >> beRecursivelyWritableObject [
	self withAllPartsDo: [ :each | each beWritableObject ]
]

{ #category : 'error handling' }
Object >> error [
	^ self error: 'Error!'
]

{ #category : 'error handling' }
Object >> error: aString [
	^ Error new signal: aString
]

{ #category : 'error handling' }
Object >> notify: aString [
	^ Warning signal: aString
]

{ #category : 'error handling' }
Object >> halt [
	Halt signal
]

{ #category : 'error handling' }
Object >> halt: aString [
	Halt signal: aString
]

{ #category : 'error handling' }
Object >> haltIf: condition [
	condition value ifTrue: [ Halt signal ]
]

{ #category : 'error handling' }
Object >> primitiveFail [
	^ self primitiveFailedIn: thisContext sender method
]

{ #category : 'error handling' }
Object >> primitiveFailed [
	^ self primitiveFailedIn: thisContext sender method
]

{ #category : 'error handling' }
Object >> subclassResponsibility [
	^ SubclassResponsibility signalFor: thisContext sender selector in: self class
]

{ #category : 'error handling' }
Object >> shouldNotImplement [
	^ ShouldNotImplement signalFor: thisContext sender selector in: self class
]

{ #category : 'error handling' }
Object >> shouldBeImplemented [
	^ ShouldBeImplemented signalFor: thisContext sender selector in: self class
]

{ #category : 'error handling' }
Object >> notYetImplemented [
	^ NotYetImplemented signalFor: thisContext sender selector in: self class
]

{ #category : 'error handling' }
Object >> explicitRequirement [
	^ self error: self class name asString , ' lacks ' , thisContext sender selector printString , ', which one of its traits requires'
]

{ #category : 'error handling' }
Object >> requirement [
	^ self error: self class name asString , ' lacks ' , thisContext sender selector printString , ', which one of its traits requires'
]

{ #category : 'error handling' }
Object >> traitConflict [
	^ self error: 'Several traits of ' , self class name asString , ' define ' , thisContext sender selector printString
]

{ #category : 'error handling' }
Object >> errorSubscriptBounds: index [
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'error handling' }
Object >> errorNonIntegerIndex [
	^ self error: 'only integers should be used as indices'
]

{ #category : 'error handling' }
Object >> errorNotIndexable [
	^ self error: 'Instances of ' , self class name asString , ' are not indexable'
]

{ #category : 'error handling' }
Object >> errorImproperStore [
	^ self error: 'Improper store into indexable object'
]

{ #category : 'asserting' }
Object >> assert: condition [
	"condition is a Boolean, or a block that answers one."
	self assert: condition description: 'Assertion failed'
]

{ #category : 'asserting' }
Object >> assert: condition description: explanation [
	condition value == true ifFalse: [ AssertionFailure signal: explanation value ]
]

{ #category : 'deprecation' }
Object >> deprecated: advice [
	self warnThat: thisContext sender isDeprecated: advice
]

{ #category : 'deprecation' }
Object >> deprecated: advice on: date in: version [
	self warnThat: thisContext sender isDeprecated: advice
]

{ #category : 'deprecation' }
Object >> deprecated: advice transformWith: rule [
	self warnThat: thisContext sender isDeprecated: advice
]

{ #category : 'deprecation' }
Object >> deprecated: advice on: date in: version transformWith: rule [
	self warnThat: thisContext sender isDeprecated: advice
]

{ #category : 'deprecation' }
Object >> deprecated: advice transformWith: rule when: condition [
	self warnThat: thisContext sender isDeprecated: advice
]

{ #category : 'case analysis' }
Object >> caseOf: cases [
	^ self caseOf: cases otherwise: [ self caseError ]
]

{ #category : 'case analysis' }
Object >> caseOf: cases otherwise: defaultBlock [
	"cases holds associations of blocks. Run the value of the first whose key evaluates to me."
	| match |
	match := cases detect: [ :case | case key value = self ] ifNone: [ ^ defaultBlock cull: self ].
	^ match value value
]

{ #category : 'case analysis' }
Object >> caseError [
	^ self error: 'No case for ' , self printString
]

{ #category : 'dependents' }
Object >> dependents [
	^ self myDependents ifNil: [ #() ]
]

{ #category : 'dependents' }
Object >> addDependent: observer [
	(self dependents identityIncludes: observer) ifFalse: [ self myDependents: (self dependents copyWith: observer) ].
	^ observer
]

{ #category : 'dependents' }
Object >> removeDependent: observer [
	| others |
	others := self dependents reject: [ :each | each == observer ].
	self myDependents: (others isEmpty ifFalse: [ others ]).
	^ observer
]

{ #category : 'dependents' }
Object >> breakDependents [
	self myDependents: nil
]

{ #category : 'dependents' }
Object >> release [
	self breakDependents
]

{ #category : 'dependents' }
Object >> changed [
	self changed: self
]

{ #category : 'dependents' }
Object >> changed: aspect [
	self dependents do: [ :observer | observer update: aspect ]
]

{ #category : 'dependents' }
Object >> changed: aspect with: detail [
	self dependents do: [ :observer | observer update: aspect with: detail ]
]

{ #category : 'dependents' }
Object >> update: aspect [
	"Something that I depend on has changed."
]

{ #category : 'dependents' }
Object >> update: aspect with: detail [
	self update: aspect
]

{ #category : 'reflection' }
Object >> readSlot: aSlot [
	^ aSlot read: self
]

{ #category : 'reflection' }
Object >> writeSlot: aSlot value: value [
	^ aSlot write: value to: self
]

{ #category : 'reflection' }
Object >> primitiveChangeClassTo: anObject [
	anObject class adoptInstance: self
]

{ #category : 'reflection' }
Object >> sizeInMemory [
	"In bytes, without the objects that I refer to."
	| width |
	self isImmediateObject ifTrue: [ ^ 0 ].
	width := self class isBytes ifTrue: [ 1 ] ifFalse: [ self class isWords ifTrue: [ 4 ] ifFalse: [ 8 ] ].
	^ (1 + self class instSize + self class isVariable asBit) * 8 + (self basicSize * width roundUpTo: 8)
]

{ #category : 'private' }
Object >> isFractionalIndex: index [
	^ index isNumber and: [ index isInteger not ]
]

{ #category : 'private' }
Object >> errorBadIndex: index [
	self class isVariable ifFalse: [ ^ self errorNotIndexable ].
	^ index isInteger ifTrue: [ self errorSubscriptBounds: index ] ifFalse: [ self errorNonIntegerIndex ]
]

{ #category : 'private' }
Object >> refuse: selector at: index put: value [
	"Work out why storing an element failed, and signal that."
	(index isInteger and: [ index between: 1 and: self basicSize ]) ifFalse: [ ^ self errorBadIndex: index ].
	self isReadOnlyObject ifFalse: [ ^ self errorImproperStore ].
	^ self modificationForbiddenFor: selector index: index value: value
]

{ #category : 'private' }
Object >> replaceReferencesUsing: aBlock [
	"Replace each object that I refer to with what aBlock answers for it."
	self class isPointers ifFalse: [ ^ self ].
	1 to: self class instSize do: [ :slot | self instVarAt: slot put: (aBlock value: (self instVarAt: slot)) ].
	1 to: self basicSize do: [ :index | self basicAt: index put: (aBlock value: (self basicAt: index)) ]
]

{ #category : 'private' }
Object >> species [
	"The class to use for objects that are like me."
	^ self class
]

{ #category : 'private' }
Object >> store: part using: keyword at: index on: aStream [
	aStream nextPutAll: keyword; print: index; nextPutAll: ' put: ('; store: part; nextPutAll: '); '
]

{ #category : 'private' }
Object >> indexOfInstVar: aName [
	^ self class instVarIndexFor: aName ifAbsent: [ InstanceVariableNotFound signalFor: aName in: self class ]
]

{ #category : 'private' }
Object >> errorPerforming: selector with: arguments [
	selector isSymbol ifFalse: [ ^ self error: 'A selector must be a Symbol, unlike ' , selector printString ].
	arguments class == Array ifFalse: [ ^ self error: 'The arguments must be in an Array' ].
	^ self error: selector printString , ' takes ' , selector numArgs printString , ' arguments, not ' , arguments size printString
]

{ #category : 'private' }
Object >> warnThat: aContext isDeprecated: advice [
	Deprecation signal: self class name asString , '>>' , aContext selector , ' is deprecated. ' , advice
]

{ #category : 'private' }
Object >> myDependents [
	^ DependentsTable at: self
]

{ #category : 'private' }
Object >> myDependents: observers [
	DependentsTable at: self put: observers
]

{ #category : 'private' }
Object >> withAllPartsDo: aBlock [
	"Visit me and all the data that I can reach, each once. Classes, code, Symbols and other objects that cannot be
	copied are not data."
	| seen waiting |
	seen := IdentitySet new.
	waiting := OrderedCollection with: self.
	[ waiting isEmpty ] whileFalse: [
		| each |
		each := waiting removeLast.
		((seen includes: each) or: [ each shallowCopy == each ]) ifFalse: [
			aBlock value: (seen add: each).
			1 to: each class instSize do: [ :slot | waiting add: (each instVarAt: slot) ].
			each class isPointers ifTrue: [
				1 to: each basicSize do: [ :index | waiting add: (each basicAt: index) ] ] ] ]
]
