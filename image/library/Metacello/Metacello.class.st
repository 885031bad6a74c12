"
Loads a project, with its dependencies, into the running program:

	Metacello new baseline: 'Shapes'; repository: 'github://owner/shapes:v1.?/src'; load
"
Class {
	#name : 'Metacello',
	#superclass : 'Object',
	#instVars : [
		'name',
		'address',
		'handlers'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'initialization' }
Metacello >> initialize [
	handlers := Dictionary new
]

{ #category : 'accessing' }
Metacello class >> registrations [
	^ MetacelloRegistration all
]

{ #category : 'accessing' }
Metacello class >> image [
	^ self new
]

{ #category : 'accessing' }
Metacello class >> registry [
	^ self new
]

{ #category : 'naming' }
Metacello >> baseline: aName [
	name := (aName asString withoutPrefix: 'BaselineOf')
]

{ #category : 'naming' }
Metacello >> project: aName [
	self baseline: aName
]

{ #category : 'naming' }
Metacello >> className: aName [
	self baseline: aName
]

{ #category : 'naming' }
Metacello >> configuration: aName [
	MetacelloError signal: 'ConfigurationOf' , aName , ' is a configuration, and Weft loads only baselines'
]

{ #category : 'naming' }
Metacello >> repository: anAddress [
	address := anAddress isString ifTrue: [ anAddress asString ] ifFalse: [ 'tonel://' , anAddress fullName ]
]

{ #category : 'naming' }
Metacello >> filetreeDirectory: aFolder [
	self repository: (aFolder isString ifTrue: [ 'filetree://' , aFolder ] ifFalse: [ aFolder ])
]

{ #category : 'naming' }
Metacello >> githubUser: owner project: project commitish: version path: folder [
	self repository: 'github://' , owner , '/' , project , ':' , version , '/' , folder
]

{ #category : 'naming' }
Metacello >> bitbucketUser: owner project: project commitish: version path: folder [
	self repository: 'bitbucket://' , owner , '/' , project , ':' , version , '/' , folder
]

{ #category : 'naming' }
Metacello >> smalltalkhubUser: owner project: project [
	self repository: 'smalltalkhub://' , owner , '/' , project
]

{ #category : 'naming' }
Metacello >> version: aString [
	"Only configurations have versions. That of a baseline is in its address."
]

{ #category : 'accessing' }
Metacello >> projectName [
	^ name ifNil: [ MetacelloError signal: 'Name the project with #baseline: first' ]
]

{ #category : 'accessing' }
Metacello >> address [
	^ address ifNil: [
		(MetacelloRegistration named: self projectName)
			ifNil: [ MetacelloError signal: 'Say where ' , name , ' is with #repository:' ]
			ifNotNil: [ :registration | registration repositoryDescription ] ]
]

{ #category : 'accessing' }
Metacello >> handlerFor: aSymbol [
	"What is said of conflicts holds for releases too, unless they have a handler of their own."
	^ handlers at: aSymbol ifAbsent: [ (aSymbol == #lock ifFalse: [ handlers at: #conflict ifAbsent: [ nil ] ]) ifNil: [ [  ] ] ]
]

{ #category : 'accessing' }
Metacello >> list [
	^ MetacelloRegistration all select: [ :each | name isNil or: [ each projectName = name ] ]
]

{ #category : 'accessing' }
Metacello >> locked [
	^ self list select: [ :each | each locked ]
]

{ #category : 'loading' }
Metacello >> load [
	self load: #(  )
]

{ #category : 'loading' }
Metacello >> load: groups [
	[ MetacelloLoad new load: (MetacelloVersionSpec symbolsIn: groups) for: self ]
		on: Warning
		do: [ :warning | (handlers at: #warning ifAbsent: [ [  ] ]) cull: warning. warning pass ]
]

{ #category : 'loading' }
Metacello >> get [
	"Loads the baseline alone."
	self load: #( #'' )
]

{ #category : 'loading' }
Metacello >> fetch [
	self get
]

{ #category : 'loading' }
Metacello >> lock [
	"Later loads take the project from my address, whatever they ask for."
	(MetacelloRegistration register: self projectName at: self address) locked: true
]

{ #category : 'loading' }
Metacello >> unlock [
	(MetacelloRegistration named: self projectName) ifNotNil: [ :each |
		each folder ifNil: [ self unregister ] ifNotNil: [ each locked: false ] ]
]

{ #category : 'loading' }
Metacello >> unregister [
	MetacelloRegistration unregister: self projectName
]

{ #category : 'conflicts' }
Metacello >> onConflict: aBlock [
	"Like the other handlers, it may take the notification, and the loaded and the incoming registration."
	handlers at: #conflict put: aBlock
]

{ #category : 'conflicts' }
Metacello >> onConflictUseIncoming [
	self onConflict: [ :question | question useIncoming ]
]

{ #category : 'conflicts' }
Metacello >> onConflictUseLoaded [
	self onConflict: [ :question | question useLoaded ]
]

{ #category : 'conflicts' }
Metacello >> onConflictUseIncoming: incomingNames useLoaded: loadedNames [
	self onConflict: [ :question :loaded |
		(incomingNames includes: loaded projectName) ifTrue: [ question useIncoming ].
		(loadedNames includes: loaded projectName) ifTrue: [ question useLoaded ] ]
]

{ #category : 'conflicts' }
Metacello >> onUpgrade: aBlock [
	handlers at: #upgrade put: aBlock
]

{ #category : 'conflicts' }
Metacello >> onUpgradeUseIncoming [
	self onUpgrade: [ :question | question useIncoming ]
]

{ #category : 'conflicts' }
Metacello >> onUpgradeUseLoaded [
	self onUpgrade: [ :question | question useLoaded ]
]

{ #category : 'conflicts' }
Metacello >> onUpgradeUseLoaded: names [
	self onUpgrade: [ :question :loaded | (names includes: loaded projectName) ifTrue: [ question useLoaded ] ]
]

{ #category : 'conflicts' }
Metacello >> onDowngrade: aBlock [
	handlers at: #downgrade put: aBlock
]

{ #category : 'conflicts' }
Metacello >> onDowngradeUseIncoming [
	self onDowngrade: [ :question | question useIncoming ]
]

{ #category : 'conflicts' }
Metacello >> onDowngradeUseIncoming: names [
	self onDowngrade: [ :question :loaded | (names includes: loaded projectName) ifTrue: [ question useIncoming ] ]
]

{ #category : 'conflicts' }
Metacello >> onLock: aBlock [
	handlers at: #lock put: aBlock
]

{ #category : 'conflicts' }
Metacello >> onLockBreak [
	self onLock: [ :question | question break ]
]

{ #category : 'conflicts' }
Metacello >> onLockBreak: names [
	self onLock: [ :question :loaded | (names includes: loaded projectName) ifTrue: [ question break ] ]
]

{ #category : 'conflicts' }
Metacello >> onWarning: aBlock [
	handlers at: #warning put: aBlock
]

{ #category : 'conflicts' }
Metacello >> onWarningLog [
	self onWarning: [ :warning |
		Stdio stderr nextPutAll: warning description; lf; flush.
		warning resume ]
]

{ #category : 'options' }
Metacello >> ignoreImage [
	"Whatever the image has is replaced, unless it is locked."
	#( #conflict #upgrade #downgrade ) do: [ :each | handlers at: each ifAbsentPut: [ [ :question | question useIncoming ] ] ]
]

{ #category : 'options' }
Metacello >> silently [
	"A load prints only what goes wrong in any case."
]
