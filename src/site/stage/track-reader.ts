// Loading the whole of wayline/formats lazily would put all its readers in one chunk, for every page.
export { readTracks } from 'wayline/formats';
