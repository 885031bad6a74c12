"
The innermost Job that the active process is running.
"
Class {
	#name : 'CurrentJob',
	#superclass : 'DynamicVariable',
	#category : 'System-Jobs',
	#package : 'System-Jobs'
}
