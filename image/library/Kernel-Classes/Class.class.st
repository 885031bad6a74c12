"
A named class, which is the only instance of its metaclass.

classBindings is an Array with the Binding of each class variable, and sharedPools an Array of classes. My subclasses form a list, newest first, that starts at firstSubclass and goes on through each one's nextSibling. isLibraryClass is true for the classes of the base image.
"
Class {
	#name : 'Class',
	#superclass : 'ClassDescription',
	#instVars : [
		'name',
		'classBindings',
		'sharedPools',
		'packageName',
		'classComment',
		'isLibraryClass',
		'firstSubclass',
		'nextSibling'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
Class >> name [
	^ name
]

{ #category : 'accessing' }
Class >> comment [
	^ classComment
]

{ #category : 'accessing' }
Class >> comment: aString [
	classComment := aString asString.
	self codeChangeAnnouncer classCommented: self
]

{ #category : 'accessing' }
Class >> hasComment [
	^ classComment notEmpty
]

{ #category : 'accessing' }
Class >> packageName [
	^ packageName
]

{ #category : 'accessing' }
Class >> category [
	^ self basicTag ifNil: [ packageName ] ifNotNil: [ :tag | (packageName , '-' , tag) asSymbol ]
]

{ #category : 'accessing' }
Class >> category: aName [
	packageName := aName asSymbol.
	self basicTag: nil
]

{ #category : 'accessing' }
Class >> instanceSide [
	^ self
]

{ #category : 'accessing' }
Class >> classSide [
	^ self class
]

{ #category : 'accessing' }
Class >> binding [
	^ self isInstalled ifTrue: [ self environment bindingOf: name ] ifFalse: [ Binding key: name value: self ]
]

{ #category : 'accessing' }
Class >> basicTag [
	"The name of my part of my package, or nil. A class may have a #properties of its own, so that is not sent."
	^ (PropertyTable of: self) at: #packageTagName ifAbsent: [ nil ]
]

{ #category : 'accessing' }
Class >> basicTag: nameOrNil [
	(nameOrNil isNil or: [ nameOrNil isEmpty ])
		ifTrue: [ (PropertyTable of: self) removeKey: #packageTagName ifAbsent: [ ] ]
		ifFalse: [ (PropertyTable of: self) at: #packageTagName put: nameOrNil asSymbol ]
]

{ #category : 'accessing' }
Class >> comment: aString stamp: ignored [
	self comment: aString
]

{ #category : 'accessing' }
Class >> classComment: aString [
	self comment: aString
]

{ #category : 'accessing' }
Class >> originalName [
	"The name that I had before I was removed."
	^ (name withoutPrefix: 'AnObsolete') asSymbol
]

{ #category : 'accessing' }
Class >> setName: aSymbol [
	"Changes only what I answer to name, as suits an anonymous class. rename: also moves my global."
	name := aSymbol asSymbol
]

{ #category : 'testing' }
Class >> isClass [
	^ true
]

{ #category : 'testing' }
Class >> isLibraryClass [
	^ isLibraryClass
]

{ #category : 'testing' }
Class >> isInstalled [
	^ (self environment at: name ifAbsent: [ nil ]) == self
]

{ #category : 'testing' }
Class >> isAnonymous [
	^ name == #AnonymousClass
]

{ #category : 'testing' }
Class >> isObsolete [
	^ name beginsWith: 'AnObsolete'
]

{ #category : 'hierarchy' }
Class >> subclasses [
	| children child |
	children := OrderedCollection new.
	child := firstSubclass.
	[ child isNil ] whileFalse: [
		children addFirst: child.
		child := child nextSiblingClass ].
	^ children asArray
]

{ #category : 'hierarchy' }
Class >> superclass: aClass [
	self redefinition superclass: aClass; install
]

{ #category : 'hierarchy' }
Class >> commonSuperclassWith: aClass [
	^ self withAllSuperclasses detect: [ :each | aClass includesBehavior: each ] ifNone: [ nil ]
]

{ #category : 'class variables' }
Class >> classPool [
	^ ClassPool of: self
]

{ #category : 'class variables' }
Class >> classVariables [
	^ classBindings copy
]

{ #category : 'class variables' }
Class >> classVarNames [
	^ classBindings collect: [ :each | each key ]
]

{ #category : 'class variables' }
Class >> allClassVarNames [
	^ self withAllSuperclasses flatCollect: [ :each | each classVarNames ] as: Set
]

{ #category : 'class variables' }
Class >> hasClassVarNamed: aName [
	^ self classPool includesKey: aName
]

{ #category : 'class variables' }
Class >> classVariableNamed: aName [
	^ self classPool associationAt: aName
]

{ #category : 'class variables' }
Class >> classVarNamed: aName [
	^ self classPool at: aName
]

{ #category : 'class variables' }
Class >> readClassVariableNamed: aName [
	^ self classPool at: aName
]

{ #category : 'class variables' }
Class >> classVarNamed: aName put: value [
	^ (self classVariableNamed: aName) write: value
]

{ #category : 'class variables' }
Class >> writeClassVariableNamed: aName value: value [
	^ (self classVariableNamed: aName) write: value
]

{ #category : 'class variables' }
Class >> addClassVarNamed: aName [
	self addClassVariable: aName
]

{ #category : 'class variables' }
Class >> removeClassVarNamed: aName [
	self redefinition sharedVariables: (self classVariables copyWithout: (self classVariableNamed: aName)); install
]

{ #category : 'class variables' }
Class >> sharedPools [
	^ sharedPools copy
]

{ #category : 'class variables' }
Class >> sharedPoolNames [
	^ sharedPools collect: [ :pool | pool name ]
]

{ #category : 'class variables' }
Class >> addSharedPool: aPool [
	self redefinition sharedPools: (sharedPools copyWith: aPool); install
]

{ #category : 'class variables' }
Class >> removeSharedPool: aPool [
	self redefinition sharedPools: (sharedPools copyWithout: aPool); install
]

{ #category : 'class variables' }
Class >> bindingOf: aName [
	"The class, pool or global variable that aName means in my methods, or nil."
	self withAllSuperclassesDo: [ :ancestor |
		{ ancestor } , (ancestor sharedPools flatCollect: [ :pool | pool withAllSuperclasses ]) do: [ :holder |
			(holder classPool bindingOf: aName) ifNotNil: [ :found | ^ found ] ] ].
	^ self environment bindingOf: aName
]

{ #category : 'class variables' }
Class >> poolUsers [
	^ self environment allClasses select: [ :each | each sharedPools includes: self ]
]

{ #category : 'class variables' }
Class >> classVariableNamed: aName ifAbsent: absentBlock [
	^ self classPool associationAt: aName ifAbsent: absentBlock
]

{ #category : 'class variables' }
Class >> allSharedPools [
	^ self withAllSuperclasses reversed flatCollect: [ :each | each sharedPools ]
]

{ #category : 'class variables' }
Class >> allClassVariables [
	^ self withAllSuperclasses reversed flatCollect: [ :each | each classVariables ] as: Array
]

{ #category : 'class variables' }
Class >> definesClassVariableNamed: aName [
	^ self hasClassVarNamed: aName
]

{ #category : 'class variables' }
Class >> classThatDefinesClassVariable: aName [
	^ self withAllSuperclasses detect: [ :each | each hasClassVarNamed: aName ] ifNone: [ nil ]
]

{ #category : 'class variables' }
Class >> classVariablesString [
	^ ' ' join: self classVarNames
]

{ #category : 'class variables' }
Class >> sharedPoolsString [
	^ ' ' join: self sharedPoolNames
]

{ #category : 'class variables' }
Class >> hasSharedPools [
	^ sharedPools notEmpty
]

{ #category : 'class variables' }
Class >> addSharedPoolNamed: aName [
	self redefinition sharedPools: (sharedPools copyWith: aName); install
]

{ #category : 'class variables' }
Class >> addClassVariable: aVariable [
	self redefinition sharedVariables: (self classVariables copyWith: aVariable); install
]

{ #category : 'traits' }
Class >> setTraitComposition: composition [
	self redefinition traits: composition; install
]

{ #category : 'traits' }
Class >> addToComposition: composition [
	self setTraitComposition: self traitComposition + composition
]

{ #category : 'traits' }
Class >> removeFromComposition: aTrait [
	self setTraitComposition: (self traitComposition without: aTrait)
]

{ #category : 'changing' }
Class >> rename: aName [
	| oldName |
	oldName := name.
	ClassDefinitionError check: (self basicRename: aName asSymbol).
	self codeChangeAnnouncer classRenamed: self from: oldName to: name
]

{ #category : 'changing' }
Class >> removeFromSystem [
	"Remove me and my subclasses. Instances that are left go on working."
	| others |
	"Not by the links between classes, which a program may have tied in a circle."
	others := firstSubclass ifNil: [ #(  ) ] ifNotNil: [ Smalltalk globals allClasses copyWithout: self ].
	ClassDefinitionError check: self basicRemove.
	((others select: [ :each | each isObsolete ]) copyWith: self) do: [ :each | self codeChangeAnnouncer classRemoved: each ]
]

{ #category : 'changing' }
Class >> addClassSlot: aSlot [
	self classSide addSlot: aSlot
]

{ #category : 'changing' }
Class >> removeClassSlot: aSlot [
	self classSide removeSlot: aSlot
]

{ #category : 'changing' }
Class >> removeFromSystem: isLogged [
	self removeFromSystem
]

{ #category : 'changing' }
Class >> removeFromSystemUnlogged [
	self removeFromSystem
]

{ #category : 'changing' }
Class >> duplicateClassWithNewName: aName [
	| twin |
	(self environment includesKey: aName asSymbol) ifTrue: [ ^ ClassDefinitionError signal: aName , ' is defined already' ].
	twin := self redefinition forgetTarget name: aName; classSlots: self classSide declaredSlots; comment: self comment; install.
	twin copyAllMethodsFrom: self.
	twin classSide copyAllMethodsFrom: self classSide.
	^ twin
]

{ #category : 'subclass creation' }
Class >> << className [
	"Start a definition, to be finished with #install."
	^ ShiftClassBuilder new superclass: self; name: className; yourself
]

{ #category : 'subclass creation' }
Class >> newAnonymousSubclass [
	^ (self << #AnonymousClass) build
]

{ #category : 'subclass creation' }
Class >> subclass: className [
	^ (self << className) install
]

{ #category : 'subclass creation' }
Class >> subclass: className instanceVariableNames: names [
	^ (self << className) slots: names; install
]

{ #category : 'subclass creation' }
Class >> subclass: className instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: VariableLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: VariableLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: className instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: ByteLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: ByteLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: WordLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: WordLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> ephemeronSubclass: className instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: EphemeronLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: WeakLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: WeakLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className layout: aLayoutClass slots: slots classVariables: shared package: aName [
	^ (self << className) layout: aLayoutClass; slots: slots shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className layout: aLayoutClass slots: slots classVariables: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: aLayoutClass; slots: slots shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className slots: slots classVariables: shared package: aName [
	^ (self << className) slots: slots shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className slots: slots classVariables: shared poolDictionaries: pools package: aName [
	^ (self << className) slots: slots shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition layout: aLayoutClass slots: slots classVariables: shared category: aName [
	^ (self << className) layout: aLayoutClass; traits: composition; slots: slots shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition layout: aLayoutClass slots: slots classVariables: shared package: aName [
	^ (self << className) layout: aLayoutClass; traits: composition; slots: slots shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition layout: aLayoutClass slots: slots classVariables: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: aLayoutClass; traits: composition; slots: slots shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition layout: aLayoutClass slots: slots classVariables: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: aLayoutClass; traits: composition; slots: slots shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition slots: slots classVariables: shared category: aName [
	^ (self << className) traits: composition; slots: slots shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition slots: slots classVariables: shared package: aName [
	^ (self << className) traits: composition; slots: slots shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition slots: slots classVariables: shared poolDictionaries: pools category: aName [
	^ (self << className) traits: composition; slots: slots shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition slots: slots classVariables: shared poolDictionaries: pools package: aName [
	^ (self << className) traits: composition; slots: slots shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: className instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: ByteLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: ByteLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: ByteLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: ByteLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: VariableLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: VariableLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: VariableLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: VariableLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: VariableLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: VariableLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: WordLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: WordLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: WordLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: WordLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: WordLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: WordLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: WeakLayout; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: WeakLayout; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared category: aName [
	^ (self << className) layout: WeakLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared package: aName [
	^ (self << className) layout: WeakLayout; traits: composition; slots: names shared: shared pools: '' package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools category: aName [
	^ (self << className) layout: WeakLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> weakSubclass: className uses: composition instanceVariableNames: names classVariableNames: shared poolDictionaries: pools package: aName [
	^ (self << className) layout: WeakLayout; traits: composition; slots: names shared: shared pools: pools package: aName
]

{ #category : 'subclass creation' }
Class >> subclass: className uses: composition [
	^ (self << className) traits: composition; install
]

{ #category : 'subclass creation' }
Class >> newSubclass [
	"Under the first name of the form that is free: mine, and a number."
	| number |
	number := 1.
	[ self environment includesKey: (name , number printString) asSymbol ] whileTrue: [ number := number + 1 ].
	^ self subclass: name , number printString
]

{ #category : 'printing' }
Class >> definitionString [
	"An expression that defines me when it is sent #install."
	^ self redefinition printString
]

{ #category : 'printing' }
Class >> definition [
	^ self definitionString
]

{ #category : 'private' }
Class >> nextSiblingClass [
	^ nextSibling
]

{ #category : 'private' }
Class >> classVariableBindings [
	^ classBindings
]

{ #category : 'private' }
Class >> redefinition [
	^ ShiftClassBuilder new fillFor: self
]

{ #category : 'private' }
Class >> redefineSlots: names [
	self redefinition slots: names; install
]

{ #category : 'private' }
Class >> basicRemove [
	<primitive: 'removeClass'>
	^ self primitiveFailed: #removeFromSystem
]

{ #category : 'private' }
Class >> basicRename: aSymbol [
	<primitive: 'renameClass'>
	^ self primitiveFailed: #rename:
]
