"
The superclass of baselines, and of the older classes that list a project's versions on a Monticello server. Weft loads those, and does not interpret them.
"
Class {
	#name : 'ConfigurationOf',
	#superclass : 'Object',
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'accessing' }
ConfigurationOf >> customProjectAttributes [
	"More attributes for #for:do:, after those of the platform."
	^ #(  )
]

{ #category : 'accessing' }
ConfigurationOf >> projectClass [
	^ MetacelloCypressBaselineProject
]

{ #category : 'accessing' }
ConfigurationOf >> project [
	^ self projectClass new setBaseline: self
]
