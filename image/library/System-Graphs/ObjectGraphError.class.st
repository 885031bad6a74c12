"
An object cannot be written to bytes, or bytes cannot be read as objects of this program.
"
Class {
	#name : 'ObjectGraphError',
	#superclass : 'Error',
	#package : 'System-Graphs'
}
