"
The environment variables, read like a Dictionary. Changes are seen by this run's Smalltalk code and by the commands that it starts, but not by C's getenv.
"
Class {
	#name : 'OSEnvironment',
	#superclass : 'Object',
	#category : 'System-Platform',
	#package : 'System-Platform'
}

{ #category : 'instance creation' }
OSEnvironment class >> current [
	^ self new
]

{ #category : 'instance creation' }
OSEnvironment class >> default [
	^ self current
]

{ #category : 'accessing' }
OSEnvironment >> at: name [
	^ self at: name ifAbsent: [ KeyNotFound signalFor: name ]
]

{ #category : 'accessing' }
OSEnvironment >> at: name ifAbsent: aBlock [
	^ (self getEnv: name) ifNil: [ aBlock value ]
]

{ #category : 'accessing' }
OSEnvironment >> at: name ifPresent: aBlock [
	^ self at: name ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'accessing' }
OSEnvironment >> at: name ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self at: name ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
OSEnvironment >> at: name ifAbsentPut: aBlock [
	^ self at: name ifAbsent: [ self at: name put: aBlock value ]
]

{ #category : 'accessing' }
OSEnvironment >> at: name put: aString [
	<primitive: 'environmentAtPut'>
	^ self error: 'An environment variable needs a name without = and a String as its value'
]

{ #category : 'accessing' }
OSEnvironment >> getEnv: name [
	<primitive: 'environmentAt'>
	^ self error: 'The name of an environment variable must be a String'
]

{ #category : 'accessing' }
OSEnvironment >> setEnv: name value: aString [
	^ self at: name put: aString
]

{ #category : 'accessing' }
OSEnvironment >> removeKey: name [
	self at: name put: nil
]

{ #category : 'accessing' }
OSEnvironment >> includesKey: name [
	^ (self getEnv: name) notNil
]

{ #category : 'accessing' }
OSEnvironment >> keys [
	<primitive: 'environmentNames'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
OSEnvironment >> values [
	^ self asDictionary values
]

{ #category : 'accessing' }
OSEnvironment >> associations [
	^ self asDictionary associations
]

{ #category : 'accessing' }
OSEnvironment >> unsetEnv: name [
	self removeKey: name
]

{ #category : 'accessing' }
OSEnvironment >> setEnv: name value: aString during: aBlock [
	| old |
	old := self getEnv: name.
	^ [ self at: name put: aString. aBlock value ] ensure: [ self at: name put: old ]
]

{ #category : 'accessing' }
OSEnvironment >> includes: aString [
	^ self values includes: aString
]

{ #category : 'accessing' }
OSEnvironment >> platform [
	^ OSPlatform current
]

{ #category : 'enumerating' }
OSEnvironment >> do: aBlock [
	self asDictionary do: aBlock
]

{ #category : 'enumerating' }
OSEnvironment >> keysDo: aBlock [
	self keys do: aBlock
]

{ #category : 'enumerating' }
OSEnvironment >> valuesDo: aBlock [
	self do: aBlock
]

{ #category : 'enumerating' }
OSEnvironment >> associationsDo: aBlock [
	self associations do: aBlock
]

{ #category : 'enumerating' }
OSEnvironment >> keysAndValuesDo: aBlock [
	self keys do: [ :name | self at: name ifPresent: [ :value | aBlock value: name value: value ] ]
]

{ #category : 'converting' }
OSEnvironment >> asDictionary [
	| result |
	result := Dictionary new.
	self keysAndValuesDo: [ :name :value | result at: name put: value ].
	^ result
]
