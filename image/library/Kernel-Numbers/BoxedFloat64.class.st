"
I am a Float that does not fit in a reference: a very large or very small one.
"
Class {
	#name : 'BoxedFloat64',
	#superclass : 'Float',
	#type : 'bytes',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}
