"
The priority that a process has for its program, while the debugger has lifted it.
"
Class {
	#name : 'OwnPriority',
	#superclass : 'ProcessLocalVariable',
	#package : 'Kernel-Processes'
}
