"
Compressed data is damaged or cut short.
"
Class {
	#name : 'InflateError',
	#superclass : 'Error',
	#category : 'Compression',
	#package : 'Compression'
}
