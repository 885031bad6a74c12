"Saved earlier.graph, on release 0ca59c6. That file is never made again."
moment := '2024-06-01T12:00:00.5+02:00' asDateAndTime.
ObjectGraph
	save: { moment. { Set with: moment }. moment asDate. TimeZone abbreviated: 'CET'. Stopwatch new }
	to: 'earlier.graph'
