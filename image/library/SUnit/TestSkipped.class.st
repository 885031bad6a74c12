"
Ends a test that has decided not to run. The message text is the reason.
"
Class {
	#name : 'TestSkipped',
	#superclass : 'Exception',
	#category : 'SUnit',
	#package : 'SUnit'
}
