"
The live objects have outgrown the limit that --max-heap sets, or one more would.
"
Class {
	#name : 'OutOfMemory',
	#superclass : 'Error',
	#package : 'Kernel-Exceptions'
}
