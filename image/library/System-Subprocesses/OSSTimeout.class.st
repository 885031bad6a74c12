"
A child has not ended in the time that it was given. It is still running.
"
Class {
	#name : 'OSSTimeout',
	#superclass : 'Error',
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}
