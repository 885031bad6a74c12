"
The older name of Float32Array.
"
Class {
	#name : 'FloatArray',
	#superclass : 'Float32Array',
	#type : 'words',
	#category : 'Collections-Native',
	#package : 'Collections-Native'
}
