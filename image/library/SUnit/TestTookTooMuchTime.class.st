"
A test, or a block within one, ran past its time limit.
"
Class {
	#name : 'TestTookTooMuchTime',
	#superclass : 'Error',
	#category : 'SUnit',
	#package : 'SUnit'
}
