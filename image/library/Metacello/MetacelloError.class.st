"
A project could not be loaded. My text names the baselines and their lines.
"
Class {
	#name : 'MetacelloError',
	#superclass : 'Error',
	#category : 'Metacello',
	#package : 'Metacello'
}
