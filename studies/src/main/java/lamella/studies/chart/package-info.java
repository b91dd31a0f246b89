/** Charts as figures: lines, maps, bars and parallel coordinates, with their axes and legends. They know no study. */
package lamella.studies.chart;
