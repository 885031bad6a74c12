"
The name under which programs for Pharo ask for an InflateStream.
"
Class {
	#name : 'FastInflateStream',
	#superclass : 'InflateStream',
	#category : 'Compression',
	#package : 'Compression'
}
