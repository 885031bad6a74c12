Extension { #name : 'Collection' }

{ #category : '*Collections-Native' }
Collection >> asIntegerArray [
	^ IntegerArray withAll: self
]

{ #category : '*Collections-Native' }
Collection >> asFloatArray [
	^ self asFloat32Array
]

{ #category : '*Collections-Native' }
Collection >> asFloat32Array [
	^ Float32Array withAll: self
]

{ #category : '*Collections-Native' }
Collection >> asFloat64Array [
	^ Float64Array withAll: self
]
