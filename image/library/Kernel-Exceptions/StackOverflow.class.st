"
A process's activations have outgrown the limit that --max-stack sets.
"
Class {
	#name : 'StackOverflow',
	#superclass : 'Error',
	#package : 'Kernel-Exceptions'
}
